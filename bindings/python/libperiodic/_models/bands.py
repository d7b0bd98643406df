"""Lists of intervals."""

import numpy as np

from .._core.library import call, lib
from .._core.values import Floats, Handle


def band_edges(bands: Handle) -> Floats:
    """(n, 2): the start and the end of each."""
    edges = np.zeros((lib.periodic_bands_count(bands), 2))
    call(lib.periodic_bands_edges, bands, len(edges), edges)
    return edges
