package dev.strake.field;

/** A function made from one other, neither steeper than it nor slower to rise. */
interface Derived extends ImplicitFunction {
  ImplicitFunction source();

  @Override
  default double lipschitz() {
    return source().lipschitz();
  }

  @Override
  default double growth() {
    return source().growth();
  }
}
