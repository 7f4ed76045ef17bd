// A compiler step that inlines the kernel's small functions, which Node 20 would otherwise call one by one.
import binaryen from 'assemblyscript/binaryen';

export default class Inline {
  afterCompile(module) {
    binaryen.setOptimizeLevel(3);
    binaryen.setShrinkLevel(0);
    binaryen.setFlexibleInlineMaxSize(400);
    binaryen.setAllowInliningFunctionsWithLoops(true);
    module.optimize();
  }
}
