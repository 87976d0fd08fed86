export { addVerifiedDomain } from './services/add-verified-domain'
