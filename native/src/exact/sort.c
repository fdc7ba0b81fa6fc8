/* A merge sort, since the twins must break ties alike and qsort does not say how it does. */
#include <string.h>

#include "cuts.h"

void bb_sort(int *order, const double *key, int count) {
  int *from = order, *to = order + count;
  for (int item = 0; item < count; item++) {
    from[item] = item;
  }
  for (int run = 1; run < count; run *= 2) {
    for (int start = 0; start < count; start += 2 * run) {
      int middle = start + run < count ? start + run : count,
          end = middle + run < count ? middle + run : count;
      for (int at = start, left = start, right = middle; at < end; at++) {
        bool takes_right = left == middle || (right < end && key[from[right]] < key[from[left]]);
        to[at] = takes_right ? from[right++] : from[left++];
      }
    }
    int *sorted = to;
    to = from;
    from = sorted;
  }
  memmove(order, from, (size_t)count * sizeof *order);
}
