"""Records that many others cite: index entries, themes and references.

A rule cites one by writing what it knows of it in place of its id. `citations` turns that into the id, `register`
gathers the citations of the dump, and `definitions` has each record written once, where the register puts it.
"""
