/** The default page on which a store shows the EU's official notice on the legal guarantee. */
export const GUARANTEE_PAGE = 'legal-guarantee'
