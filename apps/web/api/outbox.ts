import type { DocumentNode } from 'graphql';
import type { Conflict, UserError } from './errors.ts';
import { newKey, pauseAfter, READ_BACK_MS } from './patience.ts';
import { Store } from './store.ts';

/** One action of the user's, which is one mutation. */
export interface Entry {
  /** The server makes the change of one key once, so the request can be repeated. */
  readonly key: string;
  readonly mutation: DocumentNode;
  readonly input: object;
  /** What a page needs beside the input, to show the change before it is saved. */
  readonly shown?: unknown;
  /** It stays until the page has read what it has changed. */
  readonly isSaved?: boolean;
  /** Why the last try failed. Another follows. */
  readonly failure?: UserError;
  /** It waits for `decide`, and so does all that is behind it. */
  readonly conflicts?: readonly Conflict[];
}

export interface Answer {
  readonly userErrors: readonly UserError[];
}

export interface Post {
  /** Rejects with the error to show, if it is worth another try. */
  send(entry: Entry): Promise<Answer>;
  /** Resolves once the page has read all that was saved before the call. */
  reread(entry: Entry): Promise<unknown>;
  /** For an entry from before a reload, which nobody waits for. */
  onRefusal(error: UserError): void;
}

const DISCARDED: Answer = { userErrors: [{ code: 'DISCARDED', message: 'The change was not saved.' }] };

export const unsavedIn = (entries: readonly Entry[]): Entry[] => entries.filter(({ isSaved }) => !isSaved);

/** Sends changes in the order in which they were made, and keeps each until it is saved: through a failure, and a reload. */
export class Outbox extends Store<readonly Entry[]> {
  private readonly waiters = new Map<string, (answer: Answer) => void>();
  private isSending = false;
  private refusals = 0;

  constructor(
    private readonly post: Post,
    private readonly storage: { read(): string | null; write(text: string): void },
  ) {
    super(JSON.parse(storage.read() ?? '[]'));
    void this.sendAll();
  }

  add(entry: Pick<Entry, 'mutation' | 'input' | 'shown'>, key = newKey()): Promise<Answer> {
    this.set([...this.get(), { ...entry, key }]);
    const answer = new Promise<Answer>((resolve) => this.waiters.set(key, resolve));
    void this.sendAll();
    return answer;
  }

  /** Settles the conflicts of the first entry. */
  decide(decision: 'keepMine' | 'keepTheirs'): void {
    const [{ key, input, conflicts = [] }] = unsavedIn(this.get());
    const keys = [...(Reflect.get(input, decision) ?? []), ...conflicts.map((conflict) => conflict.key)];
    this.update(key, { input: { ...input, [decision]: keys }, conflicts: undefined });
    void this.sendAll();
  }

  /** Gives up all that is not saved. */
  discard(): void {
    for (const entry of unsavedIn(this.get())) this.finish(entry, DISCARDED);
  }

  /** Waits until nothing is left to save, and says whether all of it was. */
  async drain(): Promise<boolean> {
    const { refusals } = this;
    await this.until((entries) => unsavedIn(entries).length === 0);
    return refusals === this.refusals;
  }

  protected override set(entries: readonly Entry[]): void {
    this.storage.write(
      JSON.stringify(unsavedIn(entries).map(({ failure: _, conflicts: __, ...entry }) => entry)),
    );
    super.set(entries);
  }

  private update(key: string, change: Partial<Entry>): void {
    this.set(this.get().map((entry) => (entry.key === key ? { ...entry, ...change } : entry)));
  }

  private finish({ key }: Entry, answer: Answer): void {
    const [refusal] = answer.userErrors;
    const waiter = this.waiters.get(key);
    if (refusal) this.refusals++;
    this.waiters.delete(key);
    this.set(this.get().filter((entry) => entry.key !== key));
    if (waiter) waiter(answer);
    else if (refusal && answer !== DISCARDED) this.post.onRefusal(refusal);
  }

  private take(entry: Entry, answer: Answer): void {
    const [refusal] = answer.userErrors;
    if (refusal?.conflicts?.length)
      this.update(entry.key, { conflicts: refusal.conflicts, failure: undefined });
    else if (refusal && refusal.code !== 'ALREADY_DONE') this.finish(entry, answer);
    else {
      this.update(entry.key, { isSaved: true, failure: undefined });
      const saved = { ...answer, userErrors: [] };
      // If the line drops now, a form must not stay open over a change that is saved.
      const timer = setTimeout(() => this.waiters.get(entry.key)?.(saved), READ_BACK_MS);
      void this.post.reread(entry).then(() => {
        clearTimeout(timer);
        this.finish(entry, saved);
      });
    }
  }

  private async sendAll(): Promise<void> {
    if (this.isSending) return;
    this.isSending = true;
    for (let failures = 0; ; ) {
      const [entry] = unsavedIn(this.get());
      if (!entry || entry.conflicts) break;
      try {
        this.take(entry, await this.post.send(entry));
        failures = 0;
      } catch (failure) {
        this.update(entry.key, { failure: failure as UserError });
        await pauseAfter(++failures);
      }
    }
    this.isSending = false;
  }
}
