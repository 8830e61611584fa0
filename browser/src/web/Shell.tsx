import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { en } from "../text/en";
import { Language } from "../text/words";
import { zh } from "../text/zh";
import { Home } from "./home/Home";
import { JobPage } from "./job/JobPage";
import { SignIn } from "./SignIn";
import { editsAtRisk } from "./saved";
import { textFor } from "./text/text";

/** The header, the language, and the page that the address names: `#/JOB/TAB`. */
export function Shell() {
  const [words, setWords] = useState(
    (localStorage.getItem("language") ?? navigator.language).startsWith("zh") ? zh : en,
  );
  const [hash, setHash] = useState(location.hash);
  const [signedOut, setSignedOut] = useState(false);
  const [title, setTitle] = useState("");
  const [text, other] = [textFor(words), words === en ? zh : en];
  const [, job, tab] = /^#\/(\w+)\/(\w+)$/.exec(hash) ?? [];
  useEffect(() => {
    const listening = new AbortController();
    const follow = () => {
      const leaves = !location.hash.startsWith(`#/${job}/`) || tab === "day";
      if (leaves && editsAtRisk() && !confirm(text.leaveUnsaved)) history.pushState(null, "", hash);
      setHash(location.hash);
    };
    addEventListener("hashchange", follow, listening);
    addEventListener("signed-out", () => setSignedOut(true), listening);
    // A browser would leave the app to show a file that is dropped beside the mark.
    for (const name of ["dragover", "drop"]) addEventListener(name, (event) => event.preventDefault(), listening);
    setHash(location.hash);
    return () => listening.abort();
  }, [hash, job, tab, text]);
  useLayoutEffect(() => {
    document.documentElement.lang = words.code;
    document.title = job && title ? `${title} – unfasten` : "unfasten";
  }, [words, job, title]);

  function switchLanguage() {
    localStorage.setItem("language", other.code);
    setWords(other);
  }

  return (
    <Language.Provider value={words}>
      <header>
        <a class="brand" href="#/" title={text.allJobs}>
          <img src="/assets/icon.svg" alt="" />
          unfasten
        </a>
        <h1>{(job && title) || text.tagline}</h1>
        <button type="button" class="screen-only" lang={other.code} onClick={switchLanguage}>
          {words.otherLanguage}
        </button>
      </header>
      {signedOut ? <SignIn /> : job ? <JobPage key={job} id={job} tab={tab} onTitle={setTitle} /> : <Home />}
    </Language.Provider>
  );
}
