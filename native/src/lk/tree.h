/* A shortest spanning tree of the whole matrix, and how near each other edge is to being in it. */
#ifndef PICKPATH_LK_TREE_H
#define PICKPATH_LK_TREE_H

#include "lk/lk.h"

struct lk_tree {
  lk_node *parents; /* the root is node 0 */
  lk_node *order;   /* parents come before their children */
  int64_t *costs;   /* to the parent */
};

/* These return false once time has run out. */
bool lk_span(const struct lk *lk, const struct lk_tree *tree);

/* With a tree, the nearest nodes are those whose edge would lengthen it least. */
bool lk_choose_candidates(struct lk *lk, const struct lk_tree *tree);

#endif
