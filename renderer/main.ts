import '@fontsource-variable/inter/wght.css';
import './styles/theme.css';
import './styles/base.css';
import './styles/controls.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import { useNotices } from './core/notices-store';
import App from './window/App.vue';
import { leaveKeysToInputMethod } from './window/command-keys';

// Before any other listener is added.
leaveKeysToInputMethod();

const app = createApp(App).use(createPinia());

// Whatever fails, and wherever, the user is told why.
const notices = useNotices();
app.config.errorHandler = (error) => notices.fail(error);
window.addEventListener('unhandledrejection', (event) => notices.fail(event.reason));

app.mount('#app');
