"""`lpstep convert`."""

from lpstep._cli import options
from lpstep._cli.framework import OneOf, Option, command_of
from lpstep._cli.output import PROBLEM_FORMATS, Destination, extension_of, refuse_overwriting
from lpstep._cli.settings import Session
from lpstep._formats.reading import read
from lpstep._formats.writing import WRITERS
from lpstep._model.errors import InputError

_EXTENSIONS = PROBLEM_FORMATS | {".txt": "textbook", "": "textbook"}


def _convert(
    session: Session, file: str, output: str | None, to: str | None, input_format: str | None
) -> None:
    path = None if output == "-" else output
    extension = extension_of(path)
    if path:
        refuse_overwriting(file, path)
    if to is None and extension not in _EXTENSIONS:
        raise InputError("output.extension", extension=extension, known=list(PROBLEM_FORMATS))
    if to and extension in PROBLEM_FORMATS and (to == "mps") != (extension == ".mps"):
        raise InputError("output.format_clash", extension=extension, option=f"--to {to}")
    destination = Destination("text", path, session.say)
    destination.deliver_problem(read(file, input_format), to or _EXTENSIONS[extension])


command = command_of(
    "convert",
    _convert,
    [
        options.file_argument(),
        options.OUTPUT,
        Option(["--to"], type=OneOf(WRITERS)),
        options.INPUT_FORMAT,
        options.LANG,
    ],
)
