/**
 * Checks a certificate, as docs/certificate-format.md defines it. Read {@link
 * multicut.checker.Checker} first. All arithmetic is exact: a sum that would overflow is refused.
 */
@NullMarked
package multicut.checker;

import org.jspecify.annotations.NullMarked;
