import fc from 'fast-check';

fc.configureGlobal({ seed: 12217, numRuns: 60 });
