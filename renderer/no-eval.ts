import { z } from 'zod';

// Zod otherwise tries to compile its checks, which the page's security policy forbids. This must
// run before any schema is made.
z.config({ jitless: true });
