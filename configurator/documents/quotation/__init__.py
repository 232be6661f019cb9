"""The quotation as a document. `cover.prepare` builds one `View` of it, and `render` prints that in each format.

With `detail: full` in its header it is the seller's review, which has every warning and source. Otherwise it is the
buyer's offer. An item's "number" counts from 1, and its "place" from 0.
"""
