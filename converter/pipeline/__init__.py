"""The two passes over a dump.

    run.py -> first/  (files -> pieces -> read.xsl -> index)
           -> second/ (index -> map.xsl -> audit -> output)

In each, `batch.py` is the work of a worker process, and the parent does the rest.
"""
