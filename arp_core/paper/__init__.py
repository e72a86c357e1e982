"""The paper's algorithms and tables."""
