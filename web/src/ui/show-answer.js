/** Brings the answer into view. On a phone it is a screen away from the button just pressed. */
export function showAnswer() {
  document.getElementById("answer")?.scrollIntoView({ block: "nearest" });
}
