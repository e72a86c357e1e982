import { assetUrl, isOneFile } from "../edition.js";

export function Footer() {
  /** @param {Event} event */
  function setTheme({ currentTarget }) {
    document.documentElement.dataset.theme = /** @type {HTMLSelectElement} */ (currentTarget).value;
  }
  return (
    <footer>
      <p>
        The Sequential Search Algorithm and its figures are from Cui and Li,{" "}
        <a href="https://arxiv.org/abs/2210.11634" rel="noreferrer">
          arXiv:2210.11634
        </a>
        , “the paper”. Everything is computed in your browser; no fleet is sent anywhere.
      </p>
      <div class="row">
        {!isOneFile && (
          <>
            <a href="airplane-refueling.html" download>
              Download this app as one file
            </a>
            <a href={assetUrl("licences.txt")}>Licences</a>
          </>
        )}
        <label>
          Colours{" "}
          <select onChange={setTheme}>
            <option value="">As the device</option>
            <option value="light">Light</option>
            <option value="dark">Dark</option>
          </select>
        </label>
      </div>
    </footer>
  );
}
