export { Home as default } from '../features/account/home.tsx';
