"""Handing finished work to the caller on whatever exception ends a long computation."""


def attach(error: BaseException, name: str, work: object, description: str) -> None:
    """Keep `work` as an attribute of the exception, and say so below its traceback."""
    vars(error)[name] = work
    if work:
        in_a_notebook = f"in a notebook, that is sys.last_value.{name}"
        error.add_note(f"This exception's .{name} holds {description}; {in_a_notebook}.")
