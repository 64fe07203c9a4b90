"""What stops a sheet."""

from mechsim.core.errors import InputError


class SheetError(InputError):
    """A sheet cannot go on with its inputs. `inputs` names those to blame, so that the form can point at them."""

    def __init__(self, message: str, *inputs: str) -> None:
        super().__init__(message)
        self.inputs = inputs


class MissingInputError(SheetError):
    """The sheet needs an input that was not given."""
