import { assetUrl, isOneFile } from "../edition.js";
import { OneFileLink } from "./share/OneFileLink.jsx";

export function Footer() {
  /** @param {Event} event */
  function setTheme({ currentTarget }) {
    document.documentElement.dataset.theme = /** @type {HTMLSelectElement} */ (currentTarget).value;
  }
  return (
    <footer>
      <p>Nothing leaves your browser.</p>
      <div class="row">
        <a
          href="https://arxiv.org/abs/2210.11634"
          title="Cui and Li, arXiv:2210.11634"
          rel="noreferrer"
        >
          Paper
        </a>
        {!isOneFile && (
          <>
            <a href="manual/index.html">Manual</a>
            <OneFileLink />
            <a href={assetUrl("licences.txt")}>Licences</a>
          </>
        )}
        <label>
          Colours{" "}
          <select onChange={setTheme}>
            <option value="">Automatic</option>
            <option value="light">Light</option>
            <option value="dark">Dark</option>
          </select>
        </label>
      </div>
    </footer>
  );
}
