/** The best few of what is offered, least cost first. */
export class Population<Member extends { readonly cost: number; readonly key: number }> {
  readonly members: Member[] = [];

  constructor(private readonly size: number) {}

  /** True if it was let in: there was room, or it beats the worst. One with a member's key is its twin. */
  offer(member: Member): boolean {
    const { members, size } = this;
    if (members.some(({ key }) => Math.abs(key - member.key) < 1e-9)) return false;
    const rank = members.findLastIndex(({ cost }) => cost <= member.cost) + 1;
    if (rank >= size) return false;
    members.splice(rank, 0, member);
    members.length = Math.min(members.length, size);
    return true;
  }
}
