// What entry points offer, as facts that can be compared: a map from a path to the set of things it may be.
//
//   offcut/solver solve      value           the entry point has the name
//   solve(1)?                SolveOptions    its second parameter, which may be left out
//   solve()<0>               Solution        the first type argument of its result
//   SolveOptions.seed?       number
//   Job                      needs margin parts spacing stock version      to pass one in, a caller gives these
import { ModifierFlags } from 'typescript/ast';
import { API, SymbolFlags, TypeFlags } from 'typescript/sync';

const ABSENT = TypeFlags.Undefined | TypeFlags.Null;
const HIDDEN = ModifierFlags.Private | ModifierFlags.Protected;

const isForeign = ({ declarations }) =>
  declarations.length > 0 &&
  declarations.every(({ path }) => /\/node_modules\/|\/lib\.[\w.]+\.d\.ts$/.test(path));
const isPublic = (property) =>
  !isForeign(property) &&
  !/^(prototype$|#|__#)/.test(property.name) &&
  !(property.valueDeclaration?.resolve().modifierFlags & HIDDEN);

/** A number with an optional mark of its unit. Any plain number is one, so to a caller it is a number. */
const isMarkedNumber = (type) =>
  type.isIntersectionType() &&
  type.getTypes().some(({ flags }) => flags & TypeFlags.Number) &&
  type
    .getTypes()
    .every(
      (member) =>
        member.flags & TypeFlags.Number ||
        member.getProperties().every(({ flags }) => flags & SymbolFlags.Optional),
    );

class Description {
  facts = new Map();
  /** Exported types are described once, and referred to by all their names. */
  names = new Map();
  inputs = new Set();

  constructor(checker) {
    this.checker = checker;
  }

  add(path, fact) {
    this.facts.set(path, (this.facts.get(path) ?? new Set()).add(fact));
  }

  /** `isInput` says that the caller makes the value. `open` holds the types around this one, to end a cycle. */
  value(path, type, isInput, open) {
    const mayBeAbsent = type.isUnionType() && type.getTypes().some(({ flags }) => flags & ABSENT);
    if (mayBeAbsent) this.reference(`${path}?`, type.getNonNullableType(), isInput, open);
    else this.reference(path, type, isInput, open);
  }

  reference(path, type, isInput, open) {
    const names = this.names.get(type.id);
    if (!names) return open.includes(type.id) ? undefined : this.structure(path, type, isInput, open);
    for (const name of names) {
      this.add(path, name);
      if (!isInput || this.inputs.has(name)) continue;
      this.inputs.add(name);
      this.structure(name, type, true, []);
    }
  }

  structure(path, type, isInput, outer) {
    const { checker } = this;
    const open = [...outer, type.id];
    if (type.isUnionType() && !(type.flags & TypeFlags.Boolean)) {
      for (const member of type.getTypes()) this.reference(path, member, isInput, open);
      return;
    }
    if (isMarkedNumber(type)) return this.add(path, 'number');
    if (!type.isObjectType() && !type.isIntersectionType()) {
      // A limit may move, and a type parameter may be renamed.
      const general = type.isNumberLiteralType() ? 'number' : type.isTypeParameter() ? 'generic' : undefined;
      return this.add(path, general ?? checker.typeToString(type));
    }
    const symbol = type.getSymbol();
    const isBuiltIn =
      symbol && symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface) && isForeign(symbol);
    if (!isBuiltIn && !checker.isTupleType(type)) return this.members(path, type, isInput, open);
    this.add(path, isBuiltIn ? symbol.name.replace('Readonly', '') : 'tuple');
    const parts = type.isTypeReference() ? checker.getTypeArguments(type) : [];
    for (const [index, part] of parts.entries()) this.value(`${path}<${index}>`, part, isInput, open);
  }

  members(path, type, isInput, open) {
    const { checker } = this;
    const properties = type.getProperties().filter(isPublic);
    const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()];
    for (const property of properties)
      this.value(`${path}.${property.name}`, checker.getTypeOfSymbol(property), isInput, open);
    for (const { valueType } of type.getIndexInfos()) this.value(`${path}[]`, valueType, isInput, open);
    for (const signature of signatures) this.call(path, signature, isInput, open);
    if (!isInput || signatures.length > 0 || type.getSymbol()?.flags & SymbolFlags.Class) return;
    const required = properties
      .filter(({ flags }) => !(flags & SymbolFlags.Optional))
      .map(({ name }) => name);
    this.add(path, `needs ${required.sort().join(' ') || 'nothing'}`);
  }

  call(path, signature, isCallback, open) {
    const types = signature
      .getParameters()
      .map((_, index) => this.checker.getParameterType(signature, index));
    for (const [index, type] of types.entries()) this.value(`${path}(${index})`, type, !isCallback, open);
    this.value(`${path}()`, signature.getReturnType(), isCallback, open);
    if (isCallback) return;
    const isRequired = ({ initializer, questionToken, dotDotDotToken }) =>
      !initializer && !questionToken && !dotDotDotToken;
    const declared = [...(signature.declaration?.resolve().parameters ?? [])];
    this.add(path, `takes ${declared.findLastIndex(isRequired) + 1}`);
  }
}

function exportsOf(checker, entry) {
  const module = checker.getSymbolOfSourceFile(entry.source);
  if (!module) throw new Error(`${entry.source} cannot be read as a module.`);
  return checker.getExportsOfModule(module).map((alias) => ({
    entry,
    name: alias.name,
    symbol: alias.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias,
    isValue: Boolean(checker.getSymbolFlags(alias, true) & SymbolFlags.Value),
  }));
}

function describeWith(checker, entries, isKnown) {
  const description = new Description(checker);
  const all = entries.flatMap((entry) => exportsOf(checker, entry));
  /** Two things of one name, from different entry points, share their paths. */
  const roots = [];
  for (const { entry, name, symbol, isValue } of all) {
    const path = `${entry.name} ${name}`;
    if (isValue) description.add(path, 'value');
    if (isValue)
      roots.push([
        `${name}${symbol.flags & SymbolFlags.Type ? ' class' : ''}`,
        checker.getTypeOfSymbol(symbol),
      ]);
    if (!(symbol.flags & SymbolFlags.Type)) continue;
    description.add(path, 'type');
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    roots.push([name, type]);
    const isComposite = type.isObjectType() || type.isUnionType() || type.isIntersectionType();
    if (isComposite && !isMarkedNumber(type) && isKnown(path))
      description.names.set(type.id, (description.names.get(type.id) ?? new Set()).add(name));
  }
  for (const [name, type] of roots) description.structure(name, type, false, []);
  return description.facts;
}

/**
 * Entries are `{ name, source }`. A type that `isKnown` denies is spelled out wherever it is used, as it was before
 * it was exported.
 */
export function describe(configFile, entries, isKnown = () => true) {
  const api = new API();
  try {
    const sources = entries.map(({ source }) => source);
    const program = api.createProgram(sources, api.parseConfigFile(configFile).options);
    return describeWith(program.getProject().checker, entries, isKnown);
  } finally {
    api.close();
  }
}
