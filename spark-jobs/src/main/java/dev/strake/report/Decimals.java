package dev.strake.report;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Numbers as the tables show them: twelve significant digits, which hides the noise of summing, and
 * no exponent. Several times as fast as {@link Double#toString}.
 */
final class Decimals {
  private static final int DIGITS = 12;
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
    1e18, 1e19, 1e20, 1e21, 1e22
  };

  private Decimals() {}

  /** NaN stands for no figure, and gives the empty text. */
  static String format(double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    if (value == 0) {
      return "0";
    }
    int places = DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
    if (places < 0 || places >= POWERS_OF_TEN.length) {
      return new BigDecimal(value, new MathContext(DIGITS)).stripTrailingZeros().toPlainString();
    }
    String digits = Long.toString(Math.round(Math.abs(value) * POWERS_OF_TEN[places]));
    int point = digits.length() - places;
    int end = digits.length();
    while (end > point && digits.charAt(end - 1) == '0') {
      end--;
    }
    String text =
        point <= 0
            ? "0.".concat("0".repeat(-point)).concat(digits.substring(0, end))
            : digits
                .substring(0, point)
                .concat(end > point ? "." : "")
                .concat(digits.substring(point, end));
    return value < 0 ? "-".concat(text) : text;
  }
}
