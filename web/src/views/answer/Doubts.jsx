import { reader, sheet, visit } from "../../state/page.js";
import { sentence } from "../../ui/format.js";
import { useScrolledTo } from "../../ui/hooks.js";

/** What speaks against the way that the fleet was read, each with the ways to settle it. */
export function Doubts() {
  const doubts = visit.doubts.value;
  const lastRead = sheet.value.reading?.source;
  const ref = useScrolledTo(doubts[0]);
  if (!doubts.length) return null;
  return (
    <div class="doubts" role="alert" data-testid="doubt" ref={ref}>
      <h3>Is this the fleet that you meant?</h3>
      {doubts.map((doubt, at) => (
        <div key={at}>
          <p>{sentence(doubt.text)}</p>
          <div class="row">
            {doubt.remedies.map((remedy) => (
              <button type="button" key={remedy.label} onClick={() => visit.settle(doubt, remedy)}>
                {remedy.label}
              </button>
            ))}
            {!doubt.remedies.length && lastRead && doubt.source === lastRead && (
              <button type="button" onClick={() => reader.openPreview()}>
                Look at the cells
              </button>
            )}
            <button type="button" class="quiet" onClick={() => visit.settle(doubt, null)}>
              Keep as read
            </button>
          </div>
        </div>
      ))}
    </div>
  );
}
