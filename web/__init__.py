"""The page. Only `packaging` is imported from here, by the build and the tests."""
