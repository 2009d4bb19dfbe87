import '@fontsource-variable/inter/wght.css';
import './styles/theme.css';
import './styles/base.css';
import './styles/controls.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import App from './App.vue';
import { useNotices } from './status/notices-store';
import { leaveKeysToInputMethod } from './window/input-method';

// Before any other listener is added.
leaveKeysToInputMethod();

const app = createApp(App).use(createPinia());

// Whatever fails, and wherever, the user is told why.
const notices = useNotices();
app.config.errorHandler = (error) => notices.fail(error);
window.addEventListener('unhandledrejection', (event) => notices.fail(event.reason));

app.mount('#app');
