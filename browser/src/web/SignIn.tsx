import { send } from "./http";
import { useAction } from "./loading";
import { Trouble } from "./pieces";
import { useText } from "./text/text";

export function SignIn() {
  const [text, action] = [useText(), useAction()];
  function submit(event: SubmitEvent) {
    event.preventDefault();
    const token = String(new FormData(event.target as HTMLFormElement).get("token")).trim();
    action.run(async () => {
      await send("POST", "/ui/sign-in", undefined, { Authorization: `Bearer ${token.replace(/[^!-~]/g, " ")}` });
      location.reload();
    });
  }
  return (
    <main>
      <form class="card empty" onSubmit={submit}>
        <h2>{text.signIn}</h2>
        <p class="help">{text.signInHelp}</p>
        <input type="text" autocomplete="username" value="unfasten" hidden />
        <input
          type="password"
          name="token"
          autocomplete="current-password"
          aria-label={text.token}
          autofocus
          required
        />{" "}
        <button type="submit" class="primary">
          {text.signIn}
        </button>
        <Trouble error={action.error} />
      </form>
    </main>
  );
}
