import { useEffect, useMemo } from "preact/hooks";
import { Observable, useChanges } from "../observable";
import { ask, Refused } from "./http";
import { useLoaded } from "./loading";

export interface Revised {
  revision: number;
  data: unknown;
}

const MOST_UNDOS = 200;
/** Each step of undo is a whole copy, so a large document keeps fewer. */
const MOST_UNDO_CHARACTERS = 100e6;
const RETRY_MS = 2000;

/** A document on the server, saved after every edit, with undo. */
export class Saved<Answer extends Revised> extends Observable {
  data: Answer["data"];
  state: "saved" | "saving" | "conflict" | "failed" = "saved";
  error?: unknown;
  readonly past: Answer["data"][] = [];
  readonly future: Answer["data"][] = [];
  private saving = Promise.resolve();

  constructor(
    private readonly path: string,
    /** What the server last said. */
    public answer: Answer,
  ) {
    super();
    this.data = answer.data;
  }

  edit(data: Answer["data"]): void {
    this.future.length = 0;
    this.move(data, this.past);
  }

  undo(): void {
    if (this.past.length) this.move(this.past.pop(), this.future);
  }

  redo(): void {
    if (this.future.length) this.move(this.future.pop(), this.past);
  }

  /** Whether every edit is on the server, once the save under way has ended. */
  async settled(): Promise<boolean> {
    await this.saving;
    return this.state === "saved";
  }

  /** Take up what another tab has saved, unless there are edits here. */
  async refresh(): Promise<void> {
    const answer = await ask<Answer>("GET", this.path);
    if (this.state !== "saved" || answer.revision < this.answer.revision) return;
    if (answer.revision > this.answer.revision) {
      // An undo from before their edit would silently take it back.
      this.past.length = this.future.length = 0;
      this.data = answer.data;
    }
    this.answer = answer;
    this.changed();
  }

  /** End a conflict. The version that loses is one undo away. */
  async resolve(winner: "mine" | "theirs"): Promise<void> {
    this.answer = await ask<Answer>("GET", this.path);
    this.past.push(winner === "mine" ? this.answer.data : this.data);
    this.state = "saved";
    if (winner === "mine") this.saving = this.save();
    else this.data = this.answer.data;
    this.changed();
  }

  private move(data: Answer["data"], history: Answer["data"][]): void {
    const most = Math.min(MOST_UNDOS, Math.ceil(MOST_UNDO_CHARACTERS / JSON.stringify(data).length));
    history.splice(0, history.push(this.data) - most);
    this.data = data;
    if (this.state === "saved" || this.state === "failed") this.saving = this.save();
    this.changed();
  }

  private async save(): Promise<void> {
    this.state = "saving";
    try {
      let sent: Answer["data"];
      do {
        sent = this.data;
        this.answer = await ask<Answer>("PUT", this.path, sent, { "If-Match": `"${this.answer.revision}"` });
      } while (sent !== this.data);
      [this.data, this.state] = [this.answer.data, "saved"];
    } catch (error) {
      const status = error instanceof Refused ? error.status : 0;
      [this.error, this.state] = [error, status === 412 ? "conflict" : "failed"];
      if (status === 0 || status === 429 || status >= 500) setTimeout(() => this.retry(), RETRY_MS);
    }
    this.changed();
  }

  private retry(): void {
    if (this.state === "failed") this.saving = this.save();
  }
}

const unsaved = new Set<Saved<Revised>>();

/** Whether leaving now would lose an edit that could not be saved. */
export const editsAtRisk = () => [...unsaved].some(({ state }) => state === "conflict" || state === "failed");

export function useSaved<Answer extends Revised>(path: string): { saved?: Saved<Answer>; error?: unknown } {
  const { value, error } = useLoaded<Answer>(path);
  const saved = useMemo(() => value && new Saved(path, value), [path, value]);
  useChanges(saved);
  useEffect(() => {
    if (!saved) return;
    const listening = new AbortController();
    addEventListener("focus", () => saved.refresh().catch(() => {}), listening);
    addEventListener("beforeunload", (event) => saved.state !== "saved" && event.preventDefault(), listening);
    unsaved.add(saved);
    return () => {
      listening.abort();
      unsaved.delete(saved);
    };
  }, [saved]);
  return { saved, error };
}
