"""What every kind of job provides."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import Any, ClassVar

from .._case.entry import Entry, Readers
from .._core.computation import Options
from .._report.document import Findings


class Job(ABC):
    """REQUIRED and OPTIONAL read the sections of its case."""

    REQUIRED: ClassVar[Readers]
    OPTIONAL: ClassVar[Readers]

    @abstractmethod
    def __init__(self, case: Entry, sections: Mapping[str, Any]) -> None:
        """Build the models, so that a fault shows before any long work starts."""

    @abstractmethod
    def run(self, options: Options) -> Findings:
        """Compute."""
