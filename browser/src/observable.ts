import { useLayoutEffect, useState } from "preact/hooks";

/** State that lives outside the components. */
export class Observable {
  private readonly listeners = new Set<() => void>();

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  protected changed(): void {
    for (const listener of this.listeners) listener();
  }
}

/** Renders the component again whenever `state` changes. */
export function useChanges(state?: Observable): void {
  const [, redraw] = useState({});
  useLayoutEffect(() => state?.subscribe(() => redraw({})), [state]);
}
