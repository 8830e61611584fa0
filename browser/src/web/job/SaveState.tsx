import { useEffect } from "preact/hooks";
import { useAction } from "../loading";
import { Button, Trouble } from "../pieces";
import type { Revised, Saved } from "../saved";
import { useText } from "../text/text";

/** Whether the edits are saved, with undo and redo, also by Ctrl-Z and Ctrl-Y. */
export function SaveState({ saved }: { saved: Saved<Revised> }) {
  const text = useText();
  useEffect(() => {
    const key = (event: KeyboardEvent) => {
      const isTyping = (event.target as Element).matches("input:not([type=checkbox]), textarea:not(.idle)");
      const letter = (event.ctrlKey || event.metaKey) && !isTyping ? event.key.toLowerCase() : "";
      if (letter !== "z" && letter !== "y") return;
      event.preventDefault();
      if (letter === "y" || event.shiftKey) saved.redo();
      else saved.undo();
    };
    addEventListener("keydown", key);
    return () => removeEventListener("keydown", key);
  }, [saved]);
  return (
    <div class="buttons">
      <small class={`save-state ${saved.state}`} role="status">
        {text.saveStates[saved.state]}
      </small>
      <Button disabled={!saved.past.length} onClick={() => saved.undo()}>
        {text.undo}
      </Button>
      <Button disabled={!saved.future.length} onClick={() => saved.redo()}>
        {text.redo}
      </Button>
    </div>
  );
}

export function SaveTrouble({ saved }: { saved: Saved<Revised> }) {
  const [text, action] = [useText(), useAction()];
  if (saved.state !== "conflict") return <Trouble error={saved.state === "failed" && saved.error} />;
  return (
    <div class="note warning spread" role="alert">
      {text.conflict}
      <Trouble error={action.error} />
      <div class="buttons">
        <Button onClick={() => action.run(() => saved.resolve("theirs"))}>{text.takeTheirs}</Button>
        <Button onClick={() => action.run(() => saved.resolve("mine"))}>{text.keepMine}</Button>
      </div>
    </div>
  );
}
