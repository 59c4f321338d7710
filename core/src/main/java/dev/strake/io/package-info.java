/** Where bytes come from and go to, and how faults in them are told to the user. */
@NullMarked
package dev.strake.io;

import org.jspecify.annotations.NullMarked;
