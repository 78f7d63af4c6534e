import './no-eval.ts';
import '@fontsource-variable/inter/index.css';
import '@mantine/core/styles.css';
import './kit/kit.css';
import './shell/shell.css';
import { createTheme, MantineProvider } from '@mantine/core';
import { createRoot } from 'react-dom/client';
import { App } from './shell/App.tsx';
import { loadProject } from './state/project.ts';

const small = { defaultProps: { size: 'xs' } };
const theme = createTheme({
  fontFamily: "'Inter Variable', system-ui, sans-serif",
  fontSizes: { xs: '12px', sm: '12.5px', md: '13px' },
  defaultRadius: 3,
  primaryColor: 'sea',
  primaryShade: { light: 7, dark: 6 },
  colors: {
    sea: [
      '#e9f3fa',
      '#d3e5f2',
      '#a6cae6',
      '#76addb',
      '#5095d0',
      '#3886ca',
      '#2473b3',
      '#1a6199',
      '#12507a',
      '#0a3e61',
    ],
  },
  components: {
    Button: small,
    TextInput: small,
    NativeSelect: small,
    SegmentedControl: small,
    Modal: { defaultProps: { transitionProps: { duration: 0 } } },
  },
});

// The cookie holds the token from here on; keep it out of the address bar and the history.
history.replaceState(null, '', '/');
void loadProject();

createRoot(document.getElementById('root') ?? document.body).render(
  <MantineProvider theme={theme} defaultColorScheme="auto">
    <App />
  </MantineProvider>,
);
