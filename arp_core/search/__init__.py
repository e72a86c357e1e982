"""The Sequential Search Algorithm. docs/method.md explains how the parts fit."""
