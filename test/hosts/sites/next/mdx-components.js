import Link from 'next/link';

export const useMDXComponents = () => ({ a: Link });
