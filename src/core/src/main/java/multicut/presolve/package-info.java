/**
 * Exact reductions: they shrink an instance to a <em>kernel</em> with the same optimum, up to a
 * known offset, and <em>lift</em> the kernel's cuts back. Internal: it may change in any release.
 */
@NullMarked
package multicut.presolve;

import org.jspecify.annotations.NullMarked;
