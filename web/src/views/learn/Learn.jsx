export function Learn() {
  return <h2>Learn</h2>;
}
