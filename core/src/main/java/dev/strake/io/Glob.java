package dev.strake.io;

import java.io.Serializable;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/**
 * A pattern for whole names. {@code *} stands for any run of characters, {@code ?} for one, {@code
 * [a-f]} and {@code [!a-f]} for one of a set, and <code>{a,b}</code> for either text. Letter case
 * matters. A pattern also matches its own text, so a name such as {@code Plate [12]} needs no
 * escapes.
 */
@Internal
public final class Glob implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MAX_ALTERNATIVES = 1000;

  private final String text;
  private final String[] alternatives;

  private Glob(String text, String[] alternatives) {
    this.text = text;
    this.alternatives = alternatives;
  }

  /**
   * Any text is a pattern: a bracket or brace without its partner stands for itself.
   *
   * @throws InputException if the braces spell out more than a thousand alternatives
   */
  public static Glob of(String text) {
    List<String> alternatives = new ArrayList<>(List.of(normalized(text)));
    for (int i = 0; i < alternatives.size(); ) {
      List<String> choices = openBraces(alternatives.get(i));
      if (choices.isEmpty()) {
        i++;
      } else {
        alternatives.remove(i);
        alternatives.addAll(i, choices);
      }
      if (alternatives.size() > MAX_ALTERNATIVES) {
        throw new InputException(
            "The pattern '" + text + "' has over " + MAX_ALTERNATIVES + " alternatives; use *.");
      }
    }
    return new Glob(text, alternatives.toArray(String[]::new));
  }

  /** Whether a text, read as a pattern, may match anything but itself. */
  public static boolean isPattern(String text) {
    for (int i = 0; i < text.length(); i++) {
      if ("*?[{".indexOf(text.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * One spelling for texts that look the same: macOS stores accents apart from their letters, and
   * pasted text brings no-break spaces.
   */
  public static String normalized(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00a0', ' ');
      }
    }
    return text;
  }

  public boolean matches(String name) {
    String spelled = normalized(name);
    for (String alternative : alternatives) {
      if (matches(alternative, spelled)) {
        return true;
      }
    }
    return normalized(text).equals(spelled);
  }

  /** The choices of the first innermost braces that hold a comma; none if there are no such. */
  private static List<String> openBraces(String pattern) {
    List<String> choices = new ArrayList<>();
    int close = pattern.indexOf('}');
    for (; close >= 0 && choices.isEmpty(); close = pattern.indexOf('}', close + 1)) {
      int open = pattern.lastIndexOf('{', close);
      String inside = open < 0 ? "" : pattern.substring(open + 1, close);
      if (inside.contains(",") && !inside.contains("}")) {
        for (String choice : inside.split(",", -1)) {
          choices.add(pattern.substring(0, open) + choice + pattern.substring(close + 1));
        }
      }
    }
    return choices;
  }

  /** Only the latest star is ever tried again, which bounds the work by the product of lengths. */
  private static boolean matches(String pattern, String name) {
    int p = 0;
    int n = 0;
    int afterStar = -1;
    int starReach = 0;
    while (n < name.length()) {
      if (p < pattern.length() && pattern.charAt(p) == '*') {
        afterStar = ++p;
        starReach = n;
        continue;
      }
      int next = p < pattern.length() ? consume(pattern, p, name.codePointAt(n)) : -1;
      if (next >= 0) {
        p = next;
        n = name.offsetByCodePoints(n, 1);
      } else if (afterStar >= 0) {
        p = afterStar;
        starReach = name.offsetByCodePoints(starReach, 1);
        n = starReach;
      } else {
        return false;
      }
    }
    while (p < pattern.length() && pattern.charAt(p) == '*') {
      p++;
    }
    return p == pattern.length();
  }

  /** Where the element at {@code p} ends if it accepts the character, else -1. */
  private static int consume(String pattern, int p, int character) {
    int element = pattern.codePointAt(p);
    int close = element == '[' ? pattern.indexOf(']', p + 2) : -1;
    if (close < 0) {
      return element == '?' || element == character ? p + Character.charCount(element) : -1;
    }
    boolean negated = pattern.charAt(p + 1) == '!';
    boolean found = false;
    for (int i = negated ? p + 2 : p + 1; i < close; i++) {
      char low = pattern.charAt(i);
      if (i + 2 < close && pattern.charAt(i + 1) == '-') {
        i += 2;
      }
      found |= character >= low && character <= pattern.charAt(i);
    }
    return found != negated ? close + 1 : -1;
  }

  @Override
  public String toString() {
    return text;
  }
}
