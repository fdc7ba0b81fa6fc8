# Run as `cmake -DLIBRARY=file -P Seal.cmake`: appends the file's CRC-32, which Java checks before
# it loads the library. CMake has no CRC-32 of its own, but the end of a gzip stream holds one.
set(packed "${LIBRARY}.gz")
file(ARCHIVE_CREATE OUTPUT "${packed}" PATHS "${LIBRARY}" FORMAT raw COMPRESSION GZip)
file(SIZE "${packed}" size)
math(EXPR offset "${size} - 8")
file(READ "${packed}" checksum OFFSET ${offset} LIMIT 4 HEX)
file(REMOVE "${packed}")
file(APPEND "${LIBRARY}" "pickpath-crc32:${checksum}")
