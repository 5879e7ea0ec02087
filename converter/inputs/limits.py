"""Sizes and limits. docs/inputs.md states them for users: keep the two in step."""

KB = 1024
MB = 1024 * KB
GB = 1024 * MB

CHUNK_BYTES = MB
# How much of a file is looked at to tell its format and encoding.
HEAD_BYTES = 64 * KB

# Deflate tops out near 1030:1, which only a run of one repeated byte or phrase reaches.
MAX_EXPANSION_RATIO = 600
# Up to this size the ratio is not checked: a small repetitive file does no harm.
FREE_EXPANSION_BYTES = 128 * MB
MAX_EXPANDED_BYTES = 256 * GB
MAX_ARCHIVE_DEPTH = 4
# A zip's directory is held in memory, at about 500 bytes a member.
MAX_ARCHIVE_MEMBERS = 250_000
MAX_ZIP_DIRECTORY_BYTES = 64 * MB
# Three blocks for each member of a tar, and room for long names.
MAX_TAR_HEADER_BYTES = 2 * KB * MAX_ARCHIVE_MEMBERS
# The strongest preset of xz needs 65 MB.
MAX_XZ_MEMORY_BYTES = 256 * MB

# Everything before the first element, DOCTYPE included.
MAX_PROLOG_BYTES = 4 * MB
MAX_ENTITY_DEPTH = 32
# The expanded values of a document's entities, each counted once.
MAX_ENTITY_BYTES = 4 * MB
# The text that entity references add to one chunk.
MAX_ENTITY_BYTES_PER_CHUNK = 16 * MB

# Text with no space, line end or tag in it.
MAX_UNBROKEN_BYTES = 32 * MB
# A disk sector of zeros inside a document is lost data, not padding.
MAX_NUL_RUN = 511

# One record less its components, or one component.
MAX_RECORD_BYTES = 32 * MB
MAX_RECORD_TAGS = 1_000_000
# Nesting within such a piece. Saxon stops at 100, and its batch adds a few levels.
MAX_DEPTH_IN_RECORD = 90
