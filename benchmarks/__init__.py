"""Speed and memory, side by side with three baselines. See docs/benchmarks.md."""
