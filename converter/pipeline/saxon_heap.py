"""Starts Saxon's runtime with a small young generation, for which saxonche has no option.

Left alone, the runtime (a GraalVM isolate) lets garbage take hundreds of megabytes in each process, and it
aborts under `ulimit -v` because it reserves 32 GB of address space. So we create the isolate, and put it where SaxonC
looks for one. That place is no public interface: on any build but the one tested, Saxon starts in its own way.
"""

import ctypes
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

# Smaller is slower; larger is no faster.
_YOUNG_GENERATION = "44m"
_TESTED_LIBRARY = "saxonche.libs/libsaxonc-he-*.so.13.1.*"
_STARTED = "_ZN14SaxonProcessor13jvmCreatedCPPE"
_ENVIRONMENT = "_ZN14SaxonProcessor11sxn_environE"


class _Parameters(ctypes.Structure):
    """GraalVM's graal_create_isolate_params_t, version 3."""

    _fields_ = (
        ("version", ctypes.c_int),
        ("address_space", ctypes.c_size_t),
        ("auxiliary_image", ctypes.c_char_p),
        ("auxiliary_space", ctypes.c_size_t),
        ("argc", ctypes.c_int),
        ("argv", ctypes.POINTER(ctypes.c_char_p)),
        ("later_fields", ctypes.c_char * 128),
    )


def start_small(extension: str) -> Callable[[], None] | None:
    """`extension` is the file of the saxonche module. If it succeeds, it gives a function that collects all garbage."""
    if sys.platform != "linux" or not any(Path(extension).parent.glob(_TESTED_LIBRARY)):
        return None
    library = ctypes.CDLL(extension)
    try:
        started = ctypes.c_int.in_dll(library, _STARTED)
        environment = ctypes.c_void_p.in_dll(library, _ENVIRONMENT)
    except ValueError:
        return None
    if started.value:
        return None
    arguments = (ctypes.c_char_p * 2)(b"saxon", f"-Xmn{_YOUNG_GENERATION}".encode())
    parameters = _Parameters(version=3, address_space=_address_space(), argc=len(arguments), argv=arguments)
    isolate, thread = ctypes.c_void_p(), ctypes.c_void_p()
    if library.graal_create_isolate(ctypes.byref(parameters), ctypes.byref(isolate), ctypes.byref(thread)):
        return None
    # SaxonC frees this block as the process ends, so Python must not own it.
    fields = (ctypes.c_void_p * 3)(isolate, thread, thread)
    library.malloc.restype = ctypes.c_void_p
    block = library.malloc(ctypes.c_size_t(ctypes.sizeof(fields)))
    ctypes.memmove(block, fields, ctypes.sizeof(fields))
    environment.value, started.value = block, 1
    library.j_gc.restype = None
    return partial(library.j_gc, thread)


def _address_space() -> int:
    """Half of what the process may have, or 0 for the runtime's default."""
    import resource

    limit, _ = resource.getrlimit(resource.RLIMIT_AS)
    return 0 if limit == resource.RLIM_INFINITY else limit // 2**21 * 2**20
