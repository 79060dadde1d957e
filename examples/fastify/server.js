// Node 20 cannot run TypeScript, so tsx is loaded first.
import 'tsx';

await import('./src/main.ts');
