/** Gives out ids, adding `-2`, `-3` and so on to one that is taken. It never invents one that is `reserved`. */
export function idGiver(reserved: Iterable<string>): (id: string) => string {
  const avoided = new Set(reserved);
  const lastSuffix = new Map<string, number>();
  return (id) => {
    let suffix = lastSuffix.get(id);
    if (suffix === undefined) {
      lastSuffix.set(id, 1);
      return id;
    }
    do suffix++;
    while (avoided.has(`${id}-${suffix}`));
    lastSuffix.set(id, suffix);
    avoided.add(`${id}-${suffix}`);
    return `${id}-${suffix}`;
  };
}
