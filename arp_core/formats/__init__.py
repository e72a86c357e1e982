"""Fleets in and out: tables, JSON and links. docs/formats.md describes each."""
