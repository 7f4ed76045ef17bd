import { useEffect, useState } from 'react';

/** A position from 0 to 1 that runs through in `seconds`. It waits while that is undefined. */
export function usePlayback(seconds: number | undefined) {
  const [{ share, playing }, setState] = useState({ share: 0, playing: true });
  useEffect(() => {
    if (!playing || seconds === undefined) return;
    let last = performance.now();
    let frame = requestAnimationFrame(function step() {
      const passed = (performance.now() - last) / 1000;
      last = performance.now();
      setState((now) => {
        const next = Math.min(1, now.share + passed / seconds);
        return now.playing ? { share: next, playing: next < 1 } : now;
      });
      frame = requestAnimationFrame(step);
    });
    return () => cancelAnimationFrame(frame);
  }, [playing, seconds]);
  return {
    share,
    playing,
    seek: (to: number) => setState({ share: to, playing: false }),
    restart: () => setState({ share: 0, playing: true }),
    toggle: () => setState({ share: share < 1 ? share : 0, playing: !playing }),
  };
}
