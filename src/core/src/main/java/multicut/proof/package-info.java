/**
 * Writes a certificate, as docs/certificate-format.md defines it. The bound is proven again after
 * the search, by the same engines, with only the steps that the checker knows. So a search without
 * a certificate pays nothing for them.
 */
@NullMarked
package multicut.proof;

import org.jspecify.annotations.NullMarked;
