package io.pickpath.internal.codes;

import io.pickpath.internal.Limits;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the place of a code among the listed locations, or else by the first rule that can. */
public final class Locations {
  private static final List<String> SEPARATORS = List.of("-", ".", "/", "_", " ");

  private final CodeIndex listed;
  private final RuleResolver[] rules;

  public Locations(CodeIndex listed, List<RuleResolver> rules) {
    this.listed = listed;
    this.rules = rules.toArray(new RuleResolver[0]);
  }

  public CodeIndex listed() {
    return listed;
  }

  /** The place, or {@link CodeIndex#ABSENT}. */
  public long find(String code) {
    long place = listed.find(code);
    return place != CodeIndex.ABSENT ? place : findByRule(code);
  }

  public List<String> nearMatches(String code) {
    Set<String> matches = new LinkedHashSet<>(NearMatches.among(listed.codes(), code));
    if (rules.length > 0 && code.length() <= Limits.MAX_NAME_LENGTH) {
      for (String variant : slipsOf(Codes.fold(code))) {
        if (matches.size() < NearMatches.MOST && findByRule(variant) != CodeIndex.ABSENT) {
          matches.add(variant);
        }
      }
    }
    return List.copyOf(matches);
  }

  /** What to say after an unknown code, in brackets: why no rule covers it, and near matches. */
  public String hint(String code) {
    List<String> hints = new ArrayList<>();
    if (rules.length > 0) {
      hints.add(whyNoRuleCovers(Codes.fold(code)));
    }
    List<String> near = nearMatches(code);
    if (!near.isEmpty()) {
      hints.add(NearMatches.question(near));
    }
    return hints.isEmpty() ? "" : " (" + String.join("; ", hints) + ")";
  }

  private String whyNoRuleCovers(String folded) {
    for (RuleResolver rule : rules) {
      String objection = rule.objection(folded);
      if (objection != null) {
        return objection;
      }
    }
    return (rules.length == 1 ? "it does not fit the " + rules[0] : "it fits no location rule")
        + " with an aisle of the layout";
  }

  private long findByRule(String code) {
    long place = CodeIndex.ABSENT;
    if (rules.length > 0) {
      String folded = Codes.fold(code);
      for (int i = 0; i < rules.length && place == CodeIndex.ABSENT; i++) {
        place = rules[i].find(folded);
      }
    }
    return place;
  }

  /** A rule covers nearly any number, so only slips that leave the numbers alone are tried. */
  private static List<String> slipsOf(String code) {
    List<String> variants = new ArrayList<>();
    for (String separator : SEPARATORS) {
      variants.add(code.replaceAll("[^\\p{L}\\p{N}]+", separator));
    }
    for (int i = 0; i < code.length(); i++) {
      String before = code.substring(0, i);
      String after = code.substring(i + 1);
      int lookAlike = "O0I1".indexOf(code.charAt(i));
      if (lookAlike >= 0) {
        variants.add(before + "0O1I".charAt(lookAlike) + after);
      }
      if (!Codes.isDigit(code.charAt(i))) {
        variants.add(before + after);
      }
      variants.add(before + "-" + code.substring(i));
    }
    variants.removeIf(code::equals);
    return variants;
  }
}
