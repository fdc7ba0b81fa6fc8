package io.pickpath.formats.internal.table;

import java.util.ArrayList;
import java.util.List;

/**
 * A growing list of texts, end to end in pages, so that a text costs no object until it is read.
 */
public final class TextList {
  private static final int PAGE = 1 << 10;

  private final List<String> pages = new ArrayList<>();
  private final StringBuilder openPage = new StringBuilder();

  /** Within its page. */
  private final IntList ends = new IntList();

  public void add(String text) {
    openPage.append(text);
    end();
  }

  /** Returns where to append the parts of the next text, before {@link #end}. */
  StringBuilder open() {
    return openPage;
  }

  void end() {
    ends.add(openPage.length());
    if (ends.size() % PAGE == 0) {
      pages.add(openPage.toString());
      openPage.setLength(0);
    }
  }

  public String get(int index) {
    int start = index % PAGE == 0 ? 0 : ends.get(index - 1);
    return index / PAGE < pages.size()
        ? pages.get(index / PAGE).substring(start, ends.get(index))
        : openPage.substring(start, ends.get(index));
  }
}
