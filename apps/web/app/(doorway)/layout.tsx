export { Doorway as default } from '../../features/account/doorway.tsx';
