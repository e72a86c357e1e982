import { useState } from "preact/hooks";
import { isSandboxed } from "../../edition.js";
import { download } from "../../ui/download.js";
import { useScrolledTo } from "../../ui/hooks.js";

const FILE = "airplane-refueling.html";

/** The page fetches the file itself, because a browser may not tell of a download that fails. */
export function OneFileLink() {
  const [isFetching, setFetching] = useState(false);
  const [failure, setFailure] = useState("");
  const ref = useScrolledTo(failure);

  /** @param {Event} event */
  async function save(event) {
    event.preventDefault();
    if (isFetching) return;
    setFailure("");
    setFetching(true);
    try {
      const response = await fetch(FILE);
      if (response.ok) download(FILE, await response.blob(), "text/html");
      else setFailure(`The file could not be downloaded: the site answered ${response.status}.`);
    } catch {
      setFailure(
        "The file could not be downloaded: you are offline, or the site is out of reach. Try again once you are connected.",
      );
    }
    setFetching(false);
  }
  return (
    <>
      <a href={FILE} download onClick={isSandboxed ? undefined : save}>
        {isFetching ? "Downloading…" : "Download as one file"}
      </a>
      {failure && (
        <div class="fault" role="alert" ref={ref}>
          {failure}
        </div>
      )}
    </>
  );
}
